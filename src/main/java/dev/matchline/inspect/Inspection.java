package dev.matchline.inspect;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file is and what it holds. A figure that does not apply to its kind is null.
 *
 * @param ribEntries rows of a table; a prefix has one for each peer or VLAN
 * @param prefixes distinct prefixes or addresses, in whichever VLAN
 * @param peers BGP neighbours with a route, an announcement or a withdrawal
 * @param ipv4Packets those whose outermost IP header is IPv4
 * @param links distinct pairs of nodes that are joined
 * @param notes what a run would leave out or change in reading it
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Inspection(
    String format,
    @Nullable Long ribEntries,
    @Nullable Long announcements,
    @Nullable Long withdrawals,
    @Nullable Long stateChanges,
    @Nullable Long prefixes,
    @Nullable Long ipv6Prefixes,
    @Nullable Long peers,
    @Nullable Long packets,
    @Nullable Long ipv4Packets,
    @Nullable Long ipv6Packets,
    @Nullable Long ipv4Destinations,
    @Nullable Long ipv6Destinations,
    @Nullable Long nodes,
    @Nullable Long links,
    List<String> notes) {}
