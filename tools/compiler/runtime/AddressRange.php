<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * One IPv4 or IPv6 address, or a CIDR range.
 *
 * @internal
 */
final class AddressRange {
	private const IPV4_MAPPED = "\0\0\0\0\0\0\0\0\0\0\xff\xff";

	private function __construct( private string $network, private int $bits ) {}

	public static function parse( string $text ): ?self {
		$parts   = explode( '/', trim( $text ), 2 );
		$address = $parts[0];
		$suffix  = $parts[1] ?? null;

		$packed = self::pack( $address );
		if ( null === $packed ) {
			return null;
		}
		$width = 8 * strlen( $packed );
		if ( null === $suffix ) {
			return new self( $packed, $width );
		}
		// A range written as ::ffff:a.b.c.d/n counts the 96 bits in front too.
		$bits = (int) $suffix - ( 32 === $width && str_contains( $address, ':' ) ? 96 : 0 );

		return preg_match( '/^\d{1,3}$/D', $suffix ) && $bits >= 0 && $bits <= $width ? new self( self::mask( $packed, $bits ), $bits ) : null;
	}

	public function contains( string $address ): bool {
		$packed = self::pack( $address );

		return null !== $packed && strlen( $packed ) === strlen( $this->network ) && self::mask( $packed, $this->bits ) === $this->network;
	}

	public function covers( self $other ): bool {
		return $other->bits >= $this->bits && $this->contains( (string) inet_ntop( $other->network ) );
	}

	/** One spelling for each range, fit for a unique key. */
	public function __toString(): string {
		return inet_ntop( $this->network ) . ( 8 * strlen( $this->network ) === $this->bits ? '' : "/{$this->bits}" );
	}

	private static function pack( string $address ): ?string {
		if ( false === filter_var( $address, FILTER_VALIDATE_IP ) ) {
			return null;
		}
		$packed = (string) inet_pton( $address );

		// A dual-stack server reports an IPv4 client as ::ffff:a.b.c.d.
		return str_starts_with( $packed, self::IPV4_MAPPED ) ? substr( $packed, 12 ) : $packed;
	}

	private static function mask( string $packed, int $bits ): string {
		$mask = str_repeat( "\xff", intdiv( $bits, 8 ) ) . chr( ( 0xff00 >> ( $bits % 8 ) ) & 0xff );

		return $packed & str_pad( $mask, strlen( $packed ), "\0" );
	}
}
