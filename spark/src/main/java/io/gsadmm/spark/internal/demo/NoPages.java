package io.gsadmm.spark.internal.demo;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;

/** Refuses every request to the web UI of a master or worker, which Spark has no setting to turn off. */
public final class NoPages implements Filter {
    /** Is called by Spark, which finds the class through {@code spark.ui.filters}. */
    public NoPages() {}

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) {
        ((HttpServletResponse) response).setStatus(HttpServletResponse.SC_FORBIDDEN);
    }
}
