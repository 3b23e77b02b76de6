<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * Where a request came from. Anyone can send X-Forwarded-For, so only what the owner's own proxies
 * added to it counts.
 *
 * @internal
 */
final class ClientAddress {
	/** Anyone's Cloudflare Worker calls from this address. It lies in Cloudflare's ranges, but writes what headers it likes. */
	private const CLOUDFLARE_WORKER = '2a06:98c0:3600::103';

	public function __construct( private Settings $settings ) {}

	/** Empty outside a web request. */
	public function get(): string {
		return $this->behind( $this->settings->get( 'plugin_prefix_trusted_proxies' ) );
	}

	/** @param list<string> $proxies The addresses and ranges to trust. */
	public function behind( array $proxies ): string {
		$address = (string) AddressRange::parse( sanitize_text_field( wp_unslash( $_SERVER['REMOTE_ADDR'] ?? '' ) ) );
		$hops    = explode( ',', sanitize_text_field( wp_unslash( $_SERVER['HTTP_X_FORWARDED_FOR'] ?? '' ) ) );

		while ( $hops && self::is_proxy( $address, $proxies ) ) {
			$previous = self::parse_hop( array_pop( $hops ) );
			if ( null === $previous ) {
				break;
			}
			$address = $previous;
		}

		return $address;
	}

	/** What a limit counts by: one IPv6 customer has a whole /64 to pick addresses from. */
	public function network(): string {
		$address = $this->get();

		return str_contains( $address, ':' ) ? (string) AddressRange::parse( "{$address}/64" ) : $address;
	}

	/** One entry of a forwarding header. Null if it is no address. */
	public static function parse_hop( string $hop ): ?string {
		// Some proxies add the client's port.
		$hop     = (string) preg_replace( '/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/', '$1$2', trim( $hop ) );
		$address = str_contains( $hop, '/' ) ? null : AddressRange::parse( $hop );

		return $address ? (string) $address : null;
	}

	/** @param list<string> $proxies */
	private static function is_proxy( string $address, array $proxies ): bool {
		if ( self::CLOUDFLARE_WORKER === $address ) {
			return false;
		}
		foreach ( $proxies as $proxy ) {
			if ( AddressRange::parse( $proxy )?->contains( $address ) ) {
				return true;
			}
		}

		return false;
	}
}
