"""The noise gauge and remover."""
