<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

use OMobile\Outbound\Client;
use OMobile\Runtime\AddressGuard;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Settings;

/**
 * A webhook's URL, and the addresses behind it.
 *
 * @internal
 */
final class Target {
	public function __construct( private Settings $settings ) {}

	/** The URL in a form that PHP and cURL cannot read differently. */
	public static function normalise( string $typed ): string {
		$url = trim( $typed, '<>"\'' );
		$url = preg_match( '#^[a-z][a-z0-9+.-]*://#i', $url ) ? $url : "https://{$url}";

		$user_form = '[\w.~%!$&*+,;=:-]+@';
		$host_form = '[\p{L}\p{N}\p{M}_.-]+|\[[0-9a-f:.]+\]';
		$port_form = ':[1-9]\d{0,4}';
		$path_form = '[/?][^\s\p{Cc}\\\\\#]*';
		if ( ! preg_match( "#^(https?)://({$user_form})?({$host_form})({$port_form})?({$path_form})?(\\#.*)?$#iuD", $url, $parts ) ) {
			throw Failure::invalid( 'url', __( 'Enter an http or https URL without spaces, such as https://example.com/hooks/omobile.', 'omobile' ) );
		}
		$host = strtolower( $parts[3] );
		$host = preg_match( '/[^ -~]/', $host ) && function_exists( 'idn_to_ascii' ) ? (string) idn_to_ascii( $host ) : $host;
		$path = preg_replace_callback( '/[^ -~]+/', static fn( array $bytes): string => rawurlencode( $bytes[0] ), $parts[5] ?? '' );
		$url  = strtolower( $parts[1] ) . "://{$parts[2]}{$host}" . ( $parts[4] ?? '' ) . $path;

		if ( ! preg_match( '/^[ -~]{1,1000}$/D', $url ) || ! wp_parse_url( $url, PHP_URL_HOST ) ) {
			$message = __( 'Check the URL’s host and port, write the host in ASCII, and keep the whole under 1,000 characters.', 'omobile' );

			throw Failure::invalid( 'url', $message );
		}

		return $url;
	}

	/**
	 * Throws if one is refused. The request must go to these very addresses: a name can be re-pointed after the check.
	 *
	 * @return list<string> Empty when the name does not resolve.
	 */
	public function addresses( string $url ): array {
		$host      = trim( (string) wp_parse_url( $url, PHP_URL_HOST ), '[]' );
		$addresses = match (true) {
			(bool) preg_match( '/:|(^|\.)(\d+|0x[0-9a-f]*)\.?$/D', $host ) => array( $host ),
			(bool) preg_match( '/(^|\.)localhost\.?$/D', $host ) => array( '127.0.0.1' ),
			// A site that blocks outside calls does not want outside look-ups either.
			null !== Client::obstacle( $url ) => array(),
			default => self::look_up( $host ),
		};

		foreach ( $addresses as $address ) {
			if ( ! AddressGuard::allows( $address, $this->settings->get( 'omobile_webhook_allowed_addresses' ) ) ) {
				/* translators: %s: an IP address. */
				$message = __( '%s is not a public address. If the receiver is yours, allow its address under Webhooks on the Settings tab.', 'omobile' );

				throw Failure::invalid( 'url', sprintf( $message, $address ) );
			}
		}

		return $addresses;
	}

	/** @return list<string> */
	private static function look_up( string $host ): array {
		$addresses = gethostbynamel( $host );
		if ( $addresses ) {
			return $addresses;
		}
		// phpcs:ignore WordPress.PHP.NoSilencedErrors.Discouraged -- A failed look-up is a warning, and is reported in the delivery log instead.
		$records = function_exists( 'dns_get_record' ) ? @dns_get_record( $host, DNS_AAAA ) : false;

		return $records ? array_column( $records, 'ipv6' ) : array();
	}
}
