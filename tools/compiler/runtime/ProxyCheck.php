<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * Judges, from the request in progress, whether the plugin sees visitors' addresses or only a proxy's.
 *
 * @internal
 * @phpstan-type ProxyFinding array{title: string, detail: string, remedy: string, offers_cloudflare: bool}
 */
final class ProxyCheck {
	/** Where proxies name the visitor, the outermost proxy's header first. They serve as signs here, and are not believed. */
	private const HEADERS = array( 'HTTP_CF_CONNECTING_IP', 'HTTP_TRUE_CLIENT_IP', 'HTTP_X_FORWARDED_FOR', 'HTTP_X_REAL_IP' );

	public function __construct( private ClientAddress $address, private Cloudflare $cloudflare ) {}

	/** @return ProxyFinding Its remedy is empty when there is nothing to do. */
	public function run(): array {
		if ( defined( 'WP_CLI' ) || wp_doing_cron() ) {
			return self::finding(
				__( 'Proxies were not checked', 'plugin-slug' ),
				__( 'A proxy shows only in a request from a browser. Open Tools > Site Health.', 'plugin-slug' )
			);
		}

		$seen = $this->address->get();
		if ( ! self::is_a_proxy( $seen ) ) {
			return self::finding(
				__( 'PluginNamespace sees each visitor’s own address', 'plugin-slug' ),
				/* translators: %s: an IP address. */
				sprintf( __( 'Your request counts as coming from %s, and shows no sign of a proxy that is not listed.', 'plugin-slug' ), $seen )
			);
		}

		$offers_cloudflare = ( Cloudflare::owns( $seen ) || self::named_in( 'HTTP_CF_CONNECTING_IP' ) ) && ! $this->cloudflare->is_trusted();
		/* translators: %s: an IP address. */
		$detail = __( 'Your request came through %s. PluginNamespace takes all visitors behind that proxy for one, so a limit, lock or ban hits them all.', 'plugin-slug' );

		return self::finding(
			__( 'A proxy hides visitors’ addresses from PluginNamespace', 'plugin-slug' ),
			sprintf( $detail, $seen ),
			self::remedy( $seen, $offers_cloudflare ),
			$offers_cloudflare
		);
	}

	/** It is one if the headers name somebody else as the visitor. A web server that restores the address leaves them in place. */
	private static function is_a_proxy( string $seen ): bool {
		foreach ( self::HEADERS as $header ) {
			$named = self::named_in( $header );
			if ( $named ) {
				return $seen !== $named[0];
			}
		}

		return false;
	}

	private static function remedy( string $proxy, bool $offers_cloudflare ): string {
		if ( $offers_cloudflare && Cloudflare::owns( $proxy ) ) {
			return __( 'The proxy is Cloudflare. Trust it, which adds its ranges to Trusted proxies in PluginNamespace’s settings.', 'plugin-slug' );
		}

		return sprintf(
			/* translators: %s: an IP address. */
			__( 'If it is your host’s or your CDN’s, add %s or its range to Trusted proxies in PluginNamespace’s settings, and have it send X-Forwarded-For.', 'plugin-slug' ),
			$proxy
		);
	}

	/** @return list<string> The addresses in a header, the visitor's first. */
	private static function named_in( string $header ): array {
		$hops = explode( ',', sanitize_text_field( wp_unslash( $_SERVER[ $header ] ?? '' ) ) );

		return array_values( array_filter( array_map( array( ClientAddress::class, 'parse_hop' ), $hops ) ) );
	}

	/** @return ProxyFinding */
	private static function finding( string $title, string $detail, string $remedy = '', bool $offers_cloudflare = false ): array {
		return compact( 'title', 'detail', 'remedy', 'offers_cloudflare' );
	}
}
