package io.vecbridge.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Runs {@link Digest} in JVMs with and without the module, and on each vector width. */
class SameBitsTest {
  private static final String MODULE = "--add-modules=jdk.incubator.vector";

  private static String run(String... options) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(options));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Dvecbridge.specialize=" + System.getProperty("vecbridge.specialize"),
            "-cp",
            System.getProperty("java.class.path"),
            Digest.class.getName()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = process.inputReader().lines().collect(Collectors.joining(" "));
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void everyWidthGivesTheBitsOfScalarCode() throws Exception {
    String scalar = run();
    assertThat(scalar).as("no warning without the module").matches("ScalarLanes -?\\d+");
    assertThat(run(MODULE, "-XX:MaxVectorSize=16")).endsWith(scalar);
    assertThat(run(MODULE, "-XX:TieredStopAtLevel=1")).endsWith(scalar);
    assertThat(run(MODULE, "-XX:TieredStopAtLevel=3")).endsWith(scalar);
    assumeTrue(
        Integer.parseInt(
                ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption("MaxVectorSize")
                    .getValue())
            >= 32,
        "this processor has narrow vectors");
    String vector = scalar.replace("Scalar", "Vector");
    assertThat(run(MODULE)).endsWith(vector);
    assertThat(run("--limit-modules=jdk.incubator.vector", MODULE)).endsWith(vector);
    assertThat(run(MODULE, "-XX:MaxVectorSize=32")).endsWith(vector);
  }
}
