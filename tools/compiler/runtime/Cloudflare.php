<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * The addresses from which Cloudflare passes requests on.
 *
 * @internal
 */
final class Cloudflare {
	/** Cloudflare publishes them at https://www.cloudflare.com/ips/. */
	public const RANGES = array(
		'103.21.244.0/22',
		'103.22.200.0/22',
		'103.31.4.0/22',
		'104.16.0.0/13',
		'104.24.0.0/14',
		'108.162.192.0/18',
		'131.0.72.0/22',
		'141.101.64.0/18',
		'162.158.0.0/15',
		'172.64.0.0/13',
		'173.245.48.0/20',
		'188.114.96.0/20',
		'190.93.240.0/20',
		'197.234.240.0/22',
		'198.41.128.0/17',
		'2400:cb00::/32',
		'2405:8100::/32',
		'2405:b500::/32',
		'2606:4700::/32',
		'2803:f800::/32',
		'2a06:98c0::/29',
		'2c0f:f248::/32',
	);

	public function __construct( private Settings $settings ) {}

	public static function owns( string $address ): bool {
		foreach ( self::RANGES as $range ) {
			if ( AddressRange::parse( $range )?->contains( $address ) ) {
				return true;
			}
		}

		return false;
	}

	public function is_trusted(): bool {
		return ! array_diff( self::RANGES, $this->settings->get( 'plugin_prefix_trusted_proxies' ) );
	}

	/** Adds the ranges to the owner's own. */
	public function trust(): void {
		$proxies = array_unique( array( ...$this->settings->get( 'plugin_prefix_trusted_proxies' ), ...self::RANGES ) );

		$this->settings->save( array( 'plugin_prefix_trusted_proxies' => array_values( $proxies ) ) );
	}
}
