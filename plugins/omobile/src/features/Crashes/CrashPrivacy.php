<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

/**
 * What the privacy policy says about crash reports.
 *
 * @internal
 */
final class CrashPrivacy {
	/**
	 * @param list<string> $paragraphs
	 * @return list<string>
	 */
	public static function add_policy_text( array $paragraphs ): array {
		$paragraphs[] = __( 'If the app fails, it sends us a report with the error, the device’s model and system, and the steps that led to it.', 'omobile' );

		return $paragraphs;
	}
}
