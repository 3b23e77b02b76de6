<?php

declare( strict_types=1 );

namespace OMobile\Privacy;

use OMobile\Runtime\Manifest;

/**
 * What Settings → Privacy → Policy Guide suggests that a site says about its app.
 *
 * @internal
 */
final class PolicyText {
	public static function suggest(): void {
		/**
		 * Filters the paragraphs, in plain text, in which features say what they store. It is for those that depend on a setting.
		 *
		 * @internal
		 * @param list<string> $paragraphs
		 */
		$paragraphs   = apply_filters( 'omobile_privacy_policy', Manifest::load( 'privacy-policy' ) );
		$paragraphs[] = __( 'You can ask us for a copy of this data, or to erase it. Deleting your account removes your devices, sign-ins and the records of your use of the app.', 'omobile' );

		$advice = __(
			'Leave out what your app does not do. Add what it puts in the properties of events, and any service that your webhooks send data to.',
			'omobile'
		);
		$html   = '<p class="privacy-policy-tutorial">' . esc_html( $advice ) . '</p>';
		foreach ( $paragraphs as $paragraph ) {
			$html .= '<p>' . esc_html( $paragraph ) . '</p>';
		}

		wp_add_privacy_policy_content( 'OMobile', $html );
	}
}
