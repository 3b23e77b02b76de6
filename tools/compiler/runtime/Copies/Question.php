<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Copies;

/**
 * "Is this a copy, or has the site moved?", asked and answered for both plugins at once.
 *
 * @internal
 */
final class Question {
	/** @return array<string, Hold> The holds that are on, by their plugin's name. */
	public function holds(): array {
		return array_filter( Hold::of_all_plugins(), static fn( object $hold ): bool => $hold->is_on() );
	}

	/** Why nothing is sent, or ''. */
	public function explain(): string {
		return implode( ' ', array_unique( array_map( static fn( object $hold ): string => $hold->explain(), $this->holds() ) ) );
	}

	public function is_open(): bool {
		return (bool) array_filter( $this->holds(), static fn( object $hold ): bool => ! $hold->is_known_copy() );
	}

	/** A database that is back at the live address is no copy. All that is left to ask is what becomes of its queues. */
	public function may_be_copy(): bool {
		return (bool) array_filter( $this->holds(), static fn( object $hold ): bool => 'returned' !== $hold->reason() );
	}

	/** @return list<string> Such as "Webhook deliveries: 3". */
	public function waiting(): array {
		$lines = array();
		foreach ( $this->holds() as $hold ) {
			foreach ( $hold->waiting() as $label => $count ) {
				/* translators: 1: a kind of queued work, 2: a number. */
				$lines[] = sprintf( __( '%1$s: %2$s', 'plugin-slug' ), $label, number_format_i18n( $count ) );
			}
		}

		return $lines;
	}

	public function answer_copy(): void {
		foreach ( $this->holds() as $hold ) {
			$hold->confirm_copy();
		}
	}

	public function answer_move( bool $send_waiting ): void {
		$holds = $this->holds();
		// All is discarded before any hold ends, since one plugin hands work to the other.
		foreach ( $send_waiting ? array() : $holds as $hold ) {
			$hold->discard_waiting();
		}
		foreach ( $holds as $hold ) {
			$hold->lift();
		}
	}
}
