"""Plans and profiles as curves: numbers in, numbers out."""
