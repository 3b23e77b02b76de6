<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

/**
 * For many services a webhook's URL is the password. This hides the parts in which they put it.
 *
 * @internal
 * @phpstan-import-type WebhookDeliveryShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type WebhookShape from \OMobile\Runtime\Shapes
 */
final class UrlSecrets {
	/** Captures the scheme, and the host with its port. */
	private const URL = '#(https?://)(?:[^/?\s]*@)?([^/?\s]+)\S*#i';

	/** Some services give each receiver a long, random subdomain in place of a path. */
	private const LONG_SUBDOMAIN = '/[\w-]{12,}+(?=(?:\.[\w-]+){2})/';

	/** Takes a URL, a host name, or a sentence with one in it. */
	public static function hide( string $text ): string {
		return (string) preg_replace( array( self::URL, self::LONG_SUBDOMAIN ), array( '$1$2/…', '…' ), $text );
	}

	/**
	 * @param WebhookShape $webhook
	 * @return WebhookShape
	 */
	public static function hide_in_webhook( array $webhook ): array {
		$webhook['url'] = self::hide( $webhook['url'] );

		return $webhook;
	}

	/**
	 * The receiver's answer goes whole: it can repeat the URL in any form, also one that the webhook no longer has.
	 *
	 * @param WebhookDeliveryShape $delivery
	 * @return WebhookDeliveryShape
	 */
	public static function hide_in_delivery( array $delivery ): array {
		$delivery['error']         = self::hide( $delivery['error'] );
		$delivery['response_body'] = '';

		return $delivery;
	}
}
