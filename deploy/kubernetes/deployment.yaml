apiVersion: apps/v1
kind: Deployment
metadata:
  name: orgsync
  labels:
    app.kubernetes.io/name: orgsync
spec:
  replicas: 2
  # A new release migrates the database as it starts, and no replica of the old one may be running then.
  strategy:
    type: Recreate
  selector:
    matchLabels:
      app.kubernetes.io/name: orgsync
  template:
    metadata:
      labels:
        app.kubernetes.io/name: orgsync
    spec:
      # 5 s of preStop, 20 s for a request that waits for its sync, and 30 s for a call to Nextcloud.
      terminationGracePeriodSeconds: 60
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: orgsync
      containers:
        - name: gateway
          image: orgsync
          ports:
            - name: http
              containerPort: 4000
          envFrom:
            - configMapRef:
                name: orgsync
            - secretRef:
                name: orgsync
          # Named, so that no pod starts without them: each would keep a database and mail of its own.
          env:
            - name: DATABASE_URL
              valueFrom:
                secretKeyRef: { name: orgsync, key: DATABASE_URL }
            - name: SMTP_URL
              valueFrom:
                secretKeyRef: { name: orgsync, key: SMTP_URL }
          # It listens only after it has migrated and first read the register. That may take 10 minutes.
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 300
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 3
          # Not /readyz: a restart does not bring a database back.
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          lifecycle:
            # The gateway stops listening at SIGTERM, so the ingress must have dropped the pod by then.
            preStop:
              exec:
                command: [sleep, '5']
          resources:
            requests:
              cpu: 250m
              memory: 512Mi
            limits:
              memory: 1Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        # For the throw-away database of "doctor --trial".
        - name: tmp
          emptyDir: { sizeLimit: 256Mi }
