package org.hubcover.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtlasTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aLayoutRecoversAPlaneDespiteOneMissingRoad(int seed) {
    Random random = new Random(seed);
    List<Spot> truth =
        Stream.generate(() -> new Spot(200 * random.nextDouble(), 100 * random.nextDouble()))
            .limit(30)
            .toList();
    Matrix distance =
        Matrix.of(30, (i, j) -> i == 5 && j == 6 ? 1e50 : truth.get(i).distanceTo(truth.get(j)));
    List<Spot> fitted =
        Alignment.fit(
            DistanceLayout.of(distance), Map.of(0, truth.get(0), 1, truth.get(1), 2, truth.get(2)));
    for (int node = 0; node < 30; node++) {
      assertThat(fitted.get(node).distanceTo(truth.get(node))).isLessThan(1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 12})
  void nodesWithNoDistanceBetweenThemStillGetSpotsOfTheirOwn(int size) {
    List<Spot> spots = DistanceLayout.of(Matrix.of(size, (i, j) -> 0));
    assertThat(spots)
        .hasSize(size)
        .doesNotHaveDuplicates()
        .allMatch(spot -> spot.distanceTo(new Spot(0, 0)) < 1.001);
  }

  @Test
  void aNodeWithoutAPositionIsPlacedAmongTheOthers() {
    Atlas atlas =
        Atlas.of(
            PlannedTowns.instance(
                at -> at == 2 ? Node.named("n") : Node.planar("n" + at, 7, 100 * at)));
    assertThat(atlas.estimated()).isOne();
    assertThat(atlas.spots().get(4)).isEqualTo(new Spot(7, 400));
    assertThat(atlas.spots().get(2).distanceTo(new Spot(7, 200))).isLessThan(2);
  }

  @Test
  void aNetworkAcrossThe180thMeridianStaysTogether() {
    Atlas atlas =
        Atlas.of(
            PlannedTowns.instance(
                at -> Node.geographic("n" + at, 60, at < 2 ? 178 + at : at - 182)));
    assertThat(atlas.spots().get(4).x() - atlas.spots().get(0).x()).isCloseTo(2, within(1e-9));
  }
}
