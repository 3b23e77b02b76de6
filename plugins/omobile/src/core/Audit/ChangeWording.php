<?php

declare( strict_types=1 );

namespace OMobile\Audit;

use OMobile\Runtime\Settings;

/**
 * The text of the mail about changes.
 *
 * @internal
 * @phpstan-import-type AuditEntryShape from \OMobile\Runtime\Shapes
 * @phpstan-type LastingChanges array<string, callable(string, array<array-key, mixed>, array<array-key, mixed>): string>
 */
final class ChangeWording {
	public function __construct( private Settings $settings ) {}

	public function subject(): string {
		/* translators: %s: the site's name. */
		return sprintf( __( '[%s] OMobile’s security settings were changed', 'omobile' ), wp_specialchars_decode( get_option( 'blogname' ), ENT_QUOTES ) );
	}

	/** @param list<AuditEntryShape> $entries */
	public function body( array $entries ): string {
		$labels     = array_column( $this->settings->fields(), 'label', 'name' );
		$paragraphs = array();
		foreach ( $entries as $entry ) {
			$paragraphs[] = self::what( $entry, $labels ) . "\n" . self::who_and_when( $entry );
		}
		$paragraphs[] = __(
			'If you did not expect this, undo it, and revoke the key or change the user’s password. The audit log has every change:',
			'omobile'
		);
		$paragraphs[] = admin_url( 'admin.php?page=omobile&tab=audit' );

		return implode( "\n\n", $paragraphs );
	}

	/** @return LastingChanges */
	public static function of_lasting_changes(): array {
		/**
		 * Filters the changes that go on working after the key that made them has expired.
		 *
		 * @internal
		 * @param LastingChanges $changes By audit action: what makes a sentence of the object's id, and its state before and after.
		 */
		return apply_filters( 'omobile_lasting_changes', array() );
	}

	public static function json( mixed $value ): string {
		return (string) wp_json_encode( $value, JSON_UNESCAPED_SLASHES );
	}

	/**
	 * @param AuditEntryShape       $entry
	 * @param array<string, string> $labels Of the settings, by name.
	 */
	private static function what( array $entry, array $labels ): string {
		$id     = $entry['object_id'];
		$before = (array) $entry['before'];
		$after  = (array) $entry['after'];

		if ( 'setting.updated' === $entry['action'] ) {
			/* translators: 1: a setting's label, 2: its option's name, 3: the old value, 4: the new value. */
			$sentence = __( '“%1$s” (%2$s) was changed from %3$s to %4$s.', 'omobile' );

			return sprintf( $sentence, $labels[ $id ] ?? $id, $id, self::json( $before['value'] ), self::json( $after['value'] ) );
		}
		$describe = self::of_lasting_changes()[ $entry['action'] ] ?? null;

		return $describe ? $describe( $id, $before, $after ) : "{$entry['action']}: {$id}";
	}

	/** @param AuditEntryShape $entry */
	private static function who_and_when( array $entry ): string {
		// Whoever made a key chose its name, and must not add lines of their own to the mail.
		$name = preg_replace( '/\s+/u', ' ', $entry['actor_name'] );
		$who  = match ( $entry['actor_type'] ) {
			/* translators: 1: a key's name, 2: its id, 3: an IP address. */
			'api_key' => sprintf( __( 'the API key “%1$s” (id %2$d) at %3$s', 'omobile' ), $name, $entry['actor_id'], $entry['ip_address'] ),
			/* translators: 1: a user's name, 2: their id, 3: an IP address. */
			'user' => sprintf( __( 'the user “%1$s” (id %2$d) at %3$s', 'omobile' ), $name, $entry['actor_id'], $entry['ip_address'] ),
			'cli' => 'WP-CLI',
			default => __( 'code on the site', 'omobile' ),
		};

		/* translators: 1: who made a change, 2: a date and time. */
		return sprintf( __( 'By %1$s, on %2$s.', 'omobile' ), $who, wp_date( 'Y-m-d H:i T', (int) strtotime( $entry['created_at'] ) ) );
	}
}
