/**
 * Converters for {@code InetAddress}, {@code Inet4Address}, {@code Inet6Address}, {@code
 * InetSocketAddress}, {@code URI}, and this module's own {@code Cidr} and {@code MacAddress}. None
 * of them looks a name up. An application requires this module only if it uses those last two.
 *
 * @provides templatia.api.TypeConverter
 */
module templatia.converters.net {
  requires templatia.api;

  exports templatia.converters.net;

  provides templatia.api.TypeConverter with
      templatia.converters.net.provider.InetAddressConverter,
      templatia.converters.net.provider.Inet4AddressConverter,
      templatia.converters.net.provider.Inet6AddressConverter,
      templatia.converters.net.provider.InetSocketAddressConverter,
      templatia.converters.net.provider.UriConverter,
      templatia.converters.net.provider.CidrConverter,
      templatia.converters.net.provider.MacAddressConverter;
}
