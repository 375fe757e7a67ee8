"""The structures of roads, railways and tunnels."""
