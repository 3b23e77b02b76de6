<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Content\Text;
use OForum\Languages\Languages;
use OForum\Members\MemberStore;
use OForum\Runtime\Db;
use OForum\Runtime\Deadline;
use OForum\Runtime\PublicName;

/**
 * A notification is stored as a sentence with its sender's name. Version 1.0.0 wrote an email address
 * there, if that was the name.
 *
 * @internal
 */
final class SenderNameStore {
	public function __construct( private Languages $languages ) {}

	public function hide_addresses( Deadline $deadline ): bool {
		global $wpdb;

		// Mended rows no longer match, so a run that is cut short goes on where it stopped.
		$senders = Db::rows(
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT DISTINCT u.ID, u.user_login, u.user_nicename, u.user_email, u.display_name
					FROM {$wpdb->of_notifications} n JOIN {$wpdb->users} u ON u.ID = n.from_user
					WHERE n.event IS NOT NULL AND n.message LIKE %s
					AND (INSTR(n.message, u.user_email) > 0 OR INSTR(n.message, u.user_login) > 0 OR INSTR(n.message, u.display_name) > 0)",
					'%@%'
				),
				ARRAY_A
			)
		);

		foreach ( array_map( array( MemberStore::class, 'names_in' ), $senders ) as $user ) {
			$addresses = array_filter( array( $user->display_name, $user->user_login, $user->user_email ), array( PublicName::class, 'has_address' ) );
			if ( $addresses && $deadline->passed() ) {
				return false;
			}
			$name = $this->languages->write_in( Languages::of_site(), static fn(): string => Text::line( Text::decode( PublicName::of( $user ) ) ) );
			foreach ( array_unique( $addresses ) as $address ) {
				Db::changed(
					$wpdb->query(
						$wpdb->prepare(
							"UPDATE {$wpdb->of_notifications} SET message = REPLACE(message, %s, %s) WHERE from_user = %d AND event IS NOT NULL",
							$address,
							$name,
							$user->ID
						)
					)
				);
			}
		}

		return true;
	}
}
