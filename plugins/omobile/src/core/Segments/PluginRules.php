<?php

declare( strict_types=1 );

namespace OMobile\Segments;

use OMobile\Runtime\Failure;
use OMobile\Runtime\FilterResult;

/**
 * The rules that other plugins offer about a device's user.
 *
 * @internal
 * @phpstan-import-type ListPluginRulesOutput from \OMobile\Runtime\Shapes
 */
final class PluginRules {
	/** @return ListPluginRulesOutput */
	public static function describe(): array {
		$rules = array();
		foreach ( self::offered() as $name => $rule ) {
			$choices = array();
			foreach ( $rule['choices']() as $value => $label ) {
				$choices[] = array(
					'value' => (string) $value,
					'label' => $label,
				);
			}
			$rules[] = array(
				'name'    => $name,
				'label'   => $rule['label'],
				'choices' => $choices,
			);
		}

		return $rules;
	}

	/** @param array<string, list<int|string>> $rules */
	public static function check( array $rules ): void {
		foreach ( $rules as $name => $values ) {
			$field = "rules.plugin_rules.{$name}";
			$rule  = self::offered()[ $name ] ?? null;
			if ( ! $rule ) {
				/* translators: %s: a field's name. */
				$message = __( '%s: no active plugin offers this rule. Activate its plugin, or remove the rule.', 'omobile' );

				throw Failure::invalid( $field, sprintf( $message, $field ) );
			}
			$choices = array_keys( $rule['choices']() );
			foreach ( array_diff( $values, $choices ) as $value ) {
				/* translators: 1: a field's name, 2: what was entered, 3: a list of values. */
				$message = __( '%1$s has no choice “%2$s”. Its choices are: %3$s.', 'omobile' );

				throw Failure::invalid( $field, sprintf( $message, $field, $value, implode( ', ', $choices ) ) );
			}
		}
	}

	/**
	 * A rule whose plugin is gone selects nobody: it must not widen the audience.
	 *
	 * @param array<string, list<int|string>> $rules
	 */
	public static function condition( array $rules ): string {
		$offered    = self::offered();
		$conditions = array( '1 = 1' );
		foreach ( $rules as $name => $values ) {
			if ( ! isset( $offered[ $name ] ) ) {
				return '1 = 0';
			}
			$of_user      = $offered[ $name ]['condition']( array_map( 'strval', $values ), 'd.user_id' );
			$conditions[] = "d.user_id > 0 AND ({$of_user})";
		}

		return implode( ' AND ', $conditions );
	}

	/** @return array<string, array{label: string, choices: callable(): array<int|string, string>, condition: callable(list<string>, string): string}> */
	private static function offered(): array {
		return FilterResult::or_unfiltered( 'omobile_segment_rules', apply_filters( 'omobile_segment_rules', array() ), array() );
	}
}
