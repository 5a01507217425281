apiVersion: v1
kind: Service
metadata:
  name: dopusk
spec:
  selector:
    app.kubernetes.io/name: dopusk
  ports:
    - name: http
      port: 80
      targetPort: http
