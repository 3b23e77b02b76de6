<?php

declare( strict_types=1 );

namespace OForum\Profiles;

use OForum\Content\Text;
use OForum\Runtime\Settings;

/**
 * The fields that the owner has defined, each as "Town" or "Level: Beginner | Expert".
 *
 * @internal
 */
final class OwnerFields {
	public function __construct( private Settings $settings ) {}

	/**
	 * @param array<string, string> $answers By label.
	 * @return list<array{label: string, value: string, choices: list<string>}>
	 */
	public function with( array $answers ): array {
		$fields = array();
		$lines  = array_filter( array_map( 'trim', explode( ';', $this->settings->get( 'of_profile_fields' ) ) ) );
		foreach ( $lines as $line ) {
			$is_choice = preg_match( '/^([^:]+):(.*\|.*)$/s', $line, $parts );
			$label     = Text::line( $parts[1] ?? $line );
			$choices   = $is_choice ? array_map( array( Text::class, 'line' ), explode( '|', $parts[2] ) ) : array();
			$value     = $answers[ $label ] ?? '';

			$fields[ $label ] = array(
				'label'   => $label,
				'value'   => $choices && ! in_array( $value, $choices, true ) ? '' : $value,
				'choices' => array_values( array_diff( $choices, array( '' ) ) ),
			);
		}

		return array_values( $fields );
	}
}
