"""The constraints of a schema that span values or instances: WHERE, global and UNIQUE rules, and inverse counts."""
