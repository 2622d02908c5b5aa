/* ---- Reports ---- */
