apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: dopusk
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: dopusk
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: AverageValue
          averageValue: 600m
