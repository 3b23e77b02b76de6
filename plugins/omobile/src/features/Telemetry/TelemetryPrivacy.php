<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\Runtime\Settings;

/**
 * What the privacy policy says about events and sessions.
 *
 * @internal
 */
final class TelemetryPrivacy {
	public function __construct( private Settings $settings ) {}

	/**
	 * @param list<string> $paragraphs
	 * @return list<string>
	 */
	public function add_policy_text( array $paragraphs ): array {
		$days = $this->settings->get( 'omobile_event_days' );
		/* translators: %d: a number of days. */
		$text = _n(
			'The app tells us when it is used, which screens are opened and which actions are taken. We keep these records for %d day, the dates on which a device was used for three months, and the date of its first use. Daily totals, which identify nobody, are kept longer.',
			'The app tells us when it is used, which screens are opened and which actions are taken. We keep these records for %d days, the dates on which a device was used for three months, and the date of its first use. Daily totals, which identify nobody, are kept longer.',
			$days,
			'omobile'
		);

		$paragraphs[] = sprintf( $text, $days );

		return $paragraphs;
	}
}
