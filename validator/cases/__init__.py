"""The cases beside each rule: small changes to a model that conforms."""
