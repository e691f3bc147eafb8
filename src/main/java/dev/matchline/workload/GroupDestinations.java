package dev.matchline.workload;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import dev.matchline.net.Destination;
import dev.matchline.net.Family;
import dev.matchline.net.Prefix;
import dev.matchline.net.Route;
import java.util.ArrayList;
import java.util.List;

/** The broadcast address and a few multicast addresses, in each VLAN that has a MAC address. */
final class GroupDestinations {
  private static final int MULTICAST_GROUPS = 16;
  private static final long BROADCAST = 0xffff_ffff_ffffL;

  /** The Ethernet address of the IPv4 group 239.1.0.0. */
  private static final long FIRST_MULTICAST = 0x0100_5e01_0000L;

  private final List<Destination> broadcast = new ArrayList<>();
  private final List<Destination> multicast = new ArrayList<>();

  /** Makes the destinations, whose ids follow those of all routes and unknown destinations. */
  GroupDestinations(List<Route> routes) {
    int id = routes.size() + UnknownDestinations.POOL;
    for (int vlan : vlans(routes)) {
      broadcast.add(destination(id++, BROADCAST, vlan));
      for (int group = 0; group < MULTICAST_GROUPS; group++) {
        multicast.add(destination(id++, FIRST_MULTICAST + group, vlan));
      }
    }
  }

  private static int[] vlans(List<Route> routes) {
    return routes.stream()
        .map(Route::prefix)
        .filter(prefix -> prefix.family() == Family.MAC)
        .mapToInt(Prefix::vlan)
        .distinct()
        .toArray();
  }

  private static Destination destination(int id, long address, int vlan) {
    Prefix name = Addresses.mac(address).inVlan(vlan);
    return new Destination(id, name, name);
  }

  /** Returns whether there are none, as the table has no MAC address. */
  boolean isEmpty() {
    return broadcast.isEmpty();
  }

  Destination drawBroadcast(PseudoRandomGenerator random) {
    return broadcast.get(random.uniformInt(broadcast.size()));
  }

  Destination drawMulticast(PseudoRandomGenerator random) {
    return multicast.get(random.uniformInt(multicast.size()));
  }
}
