<?php

declare( strict_types=1 );

namespace OMobile\Audit;

use OMobile\Runtime\Settings;

/**
 * The text of the mail about changes.
 *
 * @internal
 * @phpstan-import-type AuditEntryShape from \OMobile\Runtime\Shapes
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
		$paragraphs[] = __( 'If you did not expect this, undo it, and revoke the key or change the user’s password. The audit log has every change:', 'omobile' );
		$paragraphs[] = admin_url( 'admin.php?page=omobile&tab=audit' );

		return implode( "\n\n", $paragraphs );
	}

	/**
	 * @param AuditEntryShape       $entry
	 * @param array<string, string> $labels Of the settings, by name.
	 */
	private static function what( array $entry, array $labels ): string {
		$id     = $entry['object_id'];
		$before = (array) $entry['before'];
		$after  = (array) $entry['after'];

		return match ( $entry['action'] ) {
			'setting.updated' => sprintf(
				/* translators: 1: a setting's label, 2: its option's name, 3: the old value, 4: the new value. */
				__( '“%1$s” (%2$s) was changed from %3$s to %4$s.', 'omobile' ),
				$labels[ $id ] ?? $id,
				$id,
				self::json( $before['value'] ),
				self::json( $after['value'] )
			),
			'webhook.created' => sprintf(
				/* translators: 1: a webhook's id, 2: a host name. */
				__( 'An expiring key added webhook %1$s, which will go on sending to %2$s.', 'omobile' ),
				$id,
				$after['host']
			),
			'webhook.updated' => sprintf(
				/* translators: 1: a webhook's id, 2: its old fields, 3: its new fields. */
				__( 'An expiring key changed webhook %1$s from %2$s to %3$s.', 'omobile' ),
				$id,
				self::json( $before ),
				self::json( $after )
			),
			/* translators: %s: a webhook's id. */
			'webhook.secret_replaced' => sprintf( __( 'An expiring key replaced the secret of webhook %s, and knows the new one.', 'omobile' ), $id ),
			/* translators: %s: a push provider. */
			'push_driver.credentials_saved' => sprintf( __( 'An expiring key saved push credentials for %s.', 'omobile' ), $id ),
			default => "{$entry['action']}: {$id}",
		};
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

	private static function json( mixed $value ): string {
		return (string) wp_json_encode( $value, JSON_UNESCAPED_SLASHES );
	}
}
