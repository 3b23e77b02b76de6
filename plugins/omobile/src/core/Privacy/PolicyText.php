<?php

declare( strict_types=1 );

namespace OMobile\Privacy;

use OMobile\Runtime\Settings;

/**
 * What Settings → Privacy → Policy Guide suggests that a site says about its app.
 *
 * @internal
 */
final class PolicyText {
	public function __construct( private Settings $settings ) {}

	public function suggest(): void {
		$days       = $this->settings->get( 'omobile_event_days' );
		$paragraphs = array(
			__( 'Our app makes a random identifier when it is first opened. With it we store the device’s model, system, language and time zone, the app’s version, and when it was last used. While you are signed in, the device is linked to your account.', 'omobile' ),
			__( 'When you sign in to the app we store your IP address for as long as you stay signed in. A failed attempt is stored with the name that was entered and the IP address for 30 days.', 'omobile' ),
			/* translators: %d: a number of days. */
			sprintf( _n( 'The app tells us when it is used, which screens are opened and which actions are taken. We keep these records for %d day, the dates on which a device was used for three months, and the date of its first use. Daily totals, which identify nobody, are kept longer.', 'The app tells us when it is used, which screens are opened and which actions are taken. We keep these records for %d days, the dates on which a device was used for three months, and the date of its first use. Daily totals, which identify nobody, are kept longer.', $days, 'omobile' ), $days ),
			__( 'If the app fails, it sends us a report with the error, the device’s model and system, and the steps that led to it.', 'omobile' ),
			__( 'If you allow notifications, we store the device’s push token and whether each notification was sent and opened. The token and the notification pass through Apple, Google or Expo.', 'omobile' ),
			__( 'You can ask us for a copy of this data, or to erase it. Deleting your account removes your devices, sign-ins and the records of your use of the app.', 'omobile' ),
		);

		wp_add_privacy_policy_content(
			'OMobile',
			'<p class="privacy-policy-tutorial">' . esc_html__( 'Leave out what your app does not do. Add what it puts in the properties of events, and any service that your webhooks send data to.', 'omobile' ) . '</p><p>' . implode( '</p><p>', array_map( 'esc_html', $paragraphs ) ) . '</p>'
		);
	}
}
