apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: orgsync
spec:
  tls:
    - hosts: [catalogus.example]
      secretName: orgsync-tls
  rules:
    - host: catalogus.example
      http:
        # Every route but /metrics, /healthz and /readyz, which stay inside the cluster.
        paths:
          - path: /
            pathType: Exact
            backend: &gateway
              service: { name: orgsync, port: { name: http } }
          - { path: /auth, pathType: Prefix, backend: *gateway }
          - { path: /console, pathType: Prefix, backend: *gateway }
          - { path: /graphiql, pathType: Prefix, backend: *gateway }
          - { path: /graphql, pathType: Prefix, backend: *gateway }
          - { path: /invitation, pathType: Prefix, backend: *gateway }
          - { path: /join, pathType: Prefix, backend: *gateway }
          - { path: /logos, pathType: Prefix, backend: *gateway }
          - { path: /register, pathType: Prefix, backend: *gateway }
          # Some controllers refuse a dot in a Prefix.
          - path: /index.php/apps/openconnector/api/endpoint/register
            pathType: ImplementationSpecific
            backend: *gateway
