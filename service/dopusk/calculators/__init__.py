"""The calculators as every front end sees them: a registry, input schemas, batches and checks."""
