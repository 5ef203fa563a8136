export const API = 'index.php/apps/openregister/api';
