package templatia.converters.net.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import templatia.converters.net.MacAddress;

class MacAddressTest {
  private final Checked<MacAddress> mac = new Checked<>(new MacAddressConverter());

  @Test
  void readsThreeFormsAndWritesOne() {
    mac.rewrites("00:00:5e:00:53:af", "00:00:5E:00:53:AF", "00-00-5E-00-53-af", "0000.5e00.53af");
    mac.rewrites("ff:ff:ff:ff:ff:ff");
  }

  @Test
  void rejectsOtherForms() {
    mac.rejects(
        "a MAC address is written as 00:00:5e:00:53:01, 00-00-5E-00-53-01 or 0000.5e00.5301",
        "",
        "00005e005301",
        "0:0:5e:0:53:1",
        "00:00-5e:00:53:01",
        "00.00.5e.00.53.01",
        "0000:5e00:5301",
        "00:00:5e:00:53:0g",
        "00:00:5e:00:53:01:02:03");
  }

  @Test
  void isAnImmutableValue() {
    byte[] bytes = {0, 0, 0x5e, 0, 0x53, 1};
    MacAddress address = MacAddress.of(bytes);
    bytes[0] = 9;
    address.toByteArray()[1] = 9;
    assertEquals(MacAddress.parse("00:00:5e:00:53:01"), address);
    assertEquals(MacAddress.of(address.toByteArray()).hashCode(), address.hashCode());
    assertNotEquals(MacAddress.of(bytes), address);
  }

  @Test
  void needsSixBytes() {
    assertEquals(
        "a MAC address has 6 bytes, not 8",
        assertThrows(IllegalArgumentException.class, () -> MacAddress.of(new byte[8]))
            .getMessage());
  }
}
