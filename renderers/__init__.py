"""Results as text and documents. Renderers format; they compute no engineering."""
