/** The ForkJoin solver. */
module io.gsadmm.parallel {
    requires transitive io.gsadmm.core;
    requires org.jctools.core;

    exports io.gsadmm.parallel;
}
