import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { cache } from './api/data.js';
import { consoleUrl } from './api/gateway.js';
import { Routes } from './routes.js';
import { Shell } from './shell/shell.js';
import { language } from './words/language.js';
import './styles/index.js';

document.documentElement.lang = language;

createRoot(document.getElementById('console') ?? document.body).render(
  <QueryClientProvider client={cache}>
    <Router base={consoleUrl.pathname.replace(/\/$/, '')}>
      <Shell>
        <Routes />
      </Shell>
    </Router>
  </QueryClientProvider>,
);
