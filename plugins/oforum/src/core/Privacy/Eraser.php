<?php

declare( strict_types=1 );

namespace OForum\Privacy;

use OForum\Indexing\Forgetting;
use OForum\Levels\Levels;

/**
 * Tools > Erase Personal Data does to the forum what deleting the account does.
 *
 * @internal
 */
final class Eraser {
	public function __construct( private Forgetting $forgetting, private PersonalDataStore $store ) {}

	/**
	 * @param array<string, mixed> $erasers
	 * @return array<string, mixed>
	 */
	public function register( array $erasers ): array {
		return $erasers + array(
			'oforum' => array(
				'eraser_friendly_name' => __( 'Forum', 'oforum' ),
				'callback'             => array( $this, 'erase' ),
			),
		);
	}

	/** @return array{items_removed: bool, items_retained: bool, messages: list<string>, done: bool} */
	public function erase( string $email ): array {
		$user     = get_user_by( 'email', $email );
		$id       = $user ? $user->ID : 0;
		$held     = array_filter( PersonalDataStore::KINDS, fn( string $kind ): bool => $id && $this->store->page( $kind, $id, 1, 1 ) );
		$messages = array();

		if ( $id ) {
			$this->forgetting->forget_member( $id );
		}
		if ( in_array( 'posts', $held, true ) ) {
			$messages[] = __( 'The text and images of their forum posts stay, under “Deleted member”.', 'oforum' );
		}
		if ( Levels::BANNED === Levels::of( $id ) || Levels::is_shadow_banned( $id ) ) {
			$messages[] = __( 'A forum ban or suspension stays with the account.', 'oforum' );
		}

		return array(
			'items_removed'  => (bool) $held,
			'items_retained' => (bool) $messages,
			'messages'       => $messages,
			'done'           => true,
		);
	}

	/** Mail and push preferences stay: without them, someone who declined either would get it again. */
	public static function forget_counts( int $user_id ): void {
		Levels::set_option( 'of_post_count', $user_id, null );
		Levels::set_option( 'of_trust_level', $user_id, null );
		Levels::set_option( 'of_read_before', $user_id, null );
	}
}
