apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: dopusk
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: dopusk
