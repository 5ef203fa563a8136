apiVersion: v1
kind: Service
metadata:
  name: orgsync
  labels:
    app.kubernetes.io/name: orgsync
spec:
  selector:
    app.kubernetes.io/name: orgsync
  ports:
    - name: http
      port: 80
      targetPort: http
