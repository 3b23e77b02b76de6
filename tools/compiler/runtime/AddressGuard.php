<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * Keeps a request to an address that a user gave away from the server itself and the network behind it.
 *
 * @internal
 */
final class AddressGuard {
	/** IANA's special-purpose ranges that are not the public internet, and the IPv6 ranges that can wrap one. */
	private const REFUSED = array(
		'0.0.0.0/8',
		'10.0.0.0/8',
		'100.64.0.0/10',
		'127.0.0.0/8',
		'169.254.0.0/16',
		'172.16.0.0/12',
		'192.0.0.0/24',
		'192.0.2.0/24',
		'192.88.99.0/24',
		'192.168.0.0/16',
		'198.18.0.0/15',
		'198.51.100.0/24',
		'203.0.113.0/24',
		'224.0.0.0/3',
		'::/3',
		'2001::/23',
		'2001:db8::/32',
		'2002::/16',
		'3fff::/20',
		'4000::/2',
		'8000::/1',
	);

	/**
	 * Anything but an address in its plain spelling is refused: cURL reads 0x7f.1 and 2130706433 as 127.0.0.1.
	 *
	 * @param list<string> $allowed The owner's addresses and ranges.
	 */
	public static function allows( string $address, array $allowed = array() ): bool {
		if ( false === filter_var( $address, FILTER_VALIDATE_IP ) ) {
			return false;
		}

		return self::is_in( $address, $allowed ) || ! self::is_in( $address, self::REFUSED );
	}

	/** @param list<string> $ranges */
	private static function is_in( string $address, array $ranges ): bool {
		return (bool) array_filter( $ranges, static fn( string $range): bool => (bool) AddressRange::parse( $range )?->contains( $address ) );
	}
}
