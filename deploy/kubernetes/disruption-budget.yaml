apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: orgsync
spec:
  maxUnavailable: 1
  # While the database is away no pod is ready, which must not hold up a node's drain.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: orgsync
