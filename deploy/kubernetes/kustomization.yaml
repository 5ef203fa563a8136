# Edit the image here, settings.env, and the host in ingress.yaml. See docs/deploying.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: orgsync
resources:
  - namespace.yaml
  - deployment.yaml
  - disruption-budget.yaml
  - service.yaml
  - ingress.yaml
images:
  - name: orgsync
    newName: registry.example/orgsync
    newTag: 0.1.0
configMapGenerator:
  - name: orgsync
    envs: [settings.env]
