<?php

declare( strict_types=1 );

namespace OForum\Privacy;

use OForum\Indexing\Forgetting;
use OForum\Levels\Levels;
use OForum\Runtime\Deadline;
use OForum\Runtime\Privacy\Person;
use OForum\Runtime\Privacy\PersonalData;

/**
 * Tools > Erase Personal Data does to the forum what deleting the account does.
 *
 * @internal
 */
final class Eraser {
	public function __construct( private Forgetting $forgetting, private PersonalData $data ) {}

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
		$held     = $id ? $this->groups_held( new Person( $id ) ) : array();
		$messages = array();

		if ( $id ) {
			$this->forgetting->forget_member( $id );
		}
		if ( in_array( 'posts', $held, true ) ) {
			$messages[] = __( 'The text, images and files of their forum posts stay, under “Deleted member”.', 'oforum' );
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

	/** Deleting an account gives no second call, so this has no deadline. */
	public function erase_declared_data( int $user_id ): void {
		$this->data->erase( new Person( $user_id ), new Deadline( INF ) );
	}

	/** @return array<string> Every account has a profile, so that is no sign of having used the forum. */
	private function groups_held( Person $person ): array {
		$groups = array_diff( array_keys( $this->data->titles() ), array( 'profile' ) );

		return array_filter( $groups, fn( string $group ): bool => $this->data->holds( $group, $person ) );
	}
}
