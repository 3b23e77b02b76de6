<?php

declare( strict_types=1 );

namespace OMobile\Diagnostics;

/**
 * What stands between an app and the API.
 *
 * @internal
 * @phpstan-import-type FindingShape from \OMobile\Runtime\Shapes
 */
final class ConnectionChecks {
	private const TIMEOUT_SECONDS = 5;

	/** @return list<FindingShape> */
	public function all(): array {
		return array( $this->authorization(), $this->address(), $this->https(), $this->permalinks() );
	}

	/**
	 * A real request, since it is the web server that drops the header.
	 *
	 * @return FindingShape
	 */
	public function authorization(): array {
		$url   = rest_url( 'omobile/v1/ping' );
		$reply = wp_remote_get(
			// The changing argument gets past page caches.
			add_query_arg( '_', wp_rand(), $url ),
			array(
				'timeout'     => self::TIMEOUT_SECONDS,
				// Apps lose their body or their token in a redirect, so one is a finding.
				'redirection' => 0,
				/** This filter is documented in wp-includes/class-wp-http-streams.php */
				'sslverify'   => apply_filters( 'https_local_ssl_verify', false, $url ),
				'headers'     => array(
					'Authorization'      => 'Bearer connection-test',
					'X-Om-Authorization' => 'Bearer connection-test',
					'X-Om-Install-Id'    => wp_generate_uuid4(),
				),
			)
		);
		if ( is_wp_error( $reply ) ) {
			return Finding::warning(
				'authorization',
				__( 'The site could not call its own API', 'omobile' ),
				sprintf(
					/* translators: %s: an error message. */
					__( 'So it is not known whether the Authorization header gets through. The request failed with: %s', 'omobile' ),
					$reply->get_error_message()
				),
				__( 'Ask your host to allow loopback requests, which WP-Cron needs too. The Setup tab can make the same test from your browser.', 'omobile' )
			);
		}

		$arrived = json_decode( wp_remote_retrieve_body( $reply ), true );
		if ( ! is_array( $arrived ) || ! isset( $arrived['authorization'], $arrived['x_om_authorization'], $arrived['x_om_install_id'] ) ) {
			return Finding::critical(
				'authorization',
				__( 'Something else answers in the API’s place', 'omobile' ),
				sprintf(
					/* translators: 1: a URL, 2: an HTTP status. */
					__( '%1$s answered with status %2$d, and not with OMobile’s reply.', 'omobile' ),
					$url,
					(int) wp_remote_retrieve_response_code( $reply )
				),
				__( 'Look for a redirect, a firewall, a password on the whole site, or a plugin that closes the REST API to guests, and exempt omobile/v1 from it. After a 404, save Settings > Permalinks again.', 'omobile' )
			);
		}
		if ( ! $arrived['x_om_install_id'] || ! ( $arrived['authorization'] || $arrived['x_om_authorization'] ) ) {
			return Finding::critical(
				'authorization',
				__( 'The app’s headers do not reach WordPress', 'omobile' ),
				__( 'A proxy or a firewall removes them, so the API cannot tell who is calling.', 'omobile' ),
				__( 'Have it pass on Authorization, X-Om-Authorization and X-Om-Install-Id.', 'omobile' )
			);
		}
		if ( ! $arrived['authorization'] ) {
			return Finding::warning(
				'authorization',
				__( 'The server strips the Authorization header', 'omobile' ),
				__( 'X-Om-Authorization gets through and serves in its place. The SDK sends both, but any other client looks signed out.', 'omobile' ),
				sprintf(
					/* translators: %s: a line of Apache's configuration. */
					__( 'Have your app send its token as X-Om-Authorization or, on Apache, add this line to .htaccess: %s', 'omobile' ),
					'SetEnvIf Authorization "(.*)" HTTP_AUTHORIZATION=$1'
				)
			);
		}

		return Finding::good(
			'authorization',
			__( 'The Authorization header gets through', 'omobile' ),
			__( 'The site called its own API over HTTP, and the header arrived, as itself or as REDIRECT_HTTP_AUTHORIZATION.', 'omobile' )
		);
	}

	/** @return FindingShape */
	public function address(): array {
		$host = strtolower( trim( (string) wp_parse_url( rest_url(), PHP_URL_HOST ), '[]' ) );

		$is_private = filter_var( $host, FILTER_VALIDATE_IP )
			? ! filter_var( $host, FILTER_VALIDATE_IP, FILTER_FLAG_NO_PRIV_RANGE | FILTER_FLAG_NO_RES_RANGE )
			: preg_match( '/^[^.]*$|\.(local|localhost|test|internal|lan|home\.arpa)$/', $host );
		if ( $is_private ) {
			return Finding::warning(
				'address',
				__( 'The site’s address is not on the internet', 'omobile' ),
				/* translators: %s: a host name or an IP address. */
				sprintf( __( '%s can be reached only from this computer or its network.', 'omobile' ), $host ),
				__( 'That is enough for trying it out here. For phones elsewhere, use a tunnel or move the site to a public address.', 'omobile' )
			);
		}

		return Finding::good(
			'address',
			__( 'The site’s address looks public', 'omobile' ),
			sprintf(
				/* translators: %s: a host name or an IP address. */
				__( '%s is not a local name or a private address. Only a request from outside can prove that it is reachable.', 'omobile' ),
				$host
			)
		);
	}

	/** @return FindingShape */
	public function https(): array {
		if ( str_starts_with( rest_url(), 'https://' ) ) {
			return Finding::good( 'https', __( 'The API uses HTTPS', 'omobile' ), __( 'Passwords and tokens are encrypted on their way.', 'omobile' ) );
		}
		$finding = in_array( wp_get_environment_type(), array( 'local', 'development' ), true ) ? 'warning' : 'critical';

		return Finding::$finding(
			'https',
			__( 'The API does not use HTTPS', 'omobile' ),
			__( 'Passwords and tokens travel in the clear, and release builds for iOS and Android refuse such connections.', 'omobile' ),
			__( 'Get a certificate from your host, then change both addresses in Settings > General to https://.', 'omobile' )
		);
	}

	/** @return FindingShape */
	public function permalinks(): array {
		if ( get_option( 'permalink_structure' ) ) {
			return Finding::good(
				'permalinks',
				__( 'The API has its usual address', 'omobile' ),
				/* translators: %s: a URL. */
				sprintf( __( 'Apps call %s', 'omobile' ), rest_url( 'omobile/v1/' ) )
			);
		}

		return Finding::warning(
			'permalinks',
			__( 'Permalinks are plain', 'omobile' ),
			sprintf(
				/* translators: %s: a URL. */
				__( '/wp-json/ does not exist, so apps must call %s instead. The SDK can, but other clients may not.', 'omobile' ),
				rest_url( 'omobile/v1/' )
			),
			__( 'Choose any other structure in Settings > Permalinks.', 'omobile' )
		);
	}
}
