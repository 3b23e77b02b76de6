<?php

declare( strict_types=1 );

namespace OForum\Setup;

use OForum\Access\RoomStore;
use OForum\Content\Text;
use OForum\Rooms\Rooms;
use OForum\Runtime\Failure;
use OForum\Runtime\LetterCase;
use OForum\Runtime\LockStore;
use OForum\Runtime\Settings;

/**
 * The set-up stores nothing of its own: it reads and changes rooms, settings and the site's menu.
 *
 * @internal
 * @phpstan-import-type ApplySetupInput from \OForum\Runtime\Shapes
 * @phpstan-import-type SetupShape from \OForum\Runtime\Shapes
 */
final class Setup {
	private const LOCK_SECONDS = 60;

	public function __construct(
		private RoomStore $store,
		private Rooms $rooms,
		private Settings $settings,
		private Registration $registration,
		private SiteMenu $menu,
		private LockStore $locks,
	) {}

	/** @return SetupShape */
	public function state(): array {
		return array(
			'rooms'        => $this->room_names(),
			'guests_read'  => $this->settings->get( 'of_guest_read' ),
			'registration' => $this->registration->state(),
			'menu'         => $this->menu->state(),
		);
	}

	/**
	 * @param ApplySetupInput $input
	 * @return SetupShape
	 */
	public function apply( array $input ): array {
		// Two requests at once would each find a room or the link missing, and both add it.
		if ( ! $this->locks->run( 'setup', self::LOCK_SECONDS, fn() => $this->change( $input ) ) ) {
			throw new Failure( 'oforum_setup_busy', __( 'Another request is setting the forum up. Try again in a moment.', 'oforum' ), 409 );
		}

		return $this->state();
	}

	/** @param ApplySetupInput $input */
	private function change( array $input ): void {
		$this->check( $input );

		// Before the rooms, so that those of a closed forum are never open.
		if ( isset( $input['guests_read'] ) ) {
			$this->settings->save( array( 'of_guest_read' => $input['guests_read'] ) );
		}
		foreach ( $input['rooms'] as $name ) {
			$taken = array_map( array( LetterCase::class, 'lower' ), $this->room_names() );
			if ( ! in_array( LetterCase::lower( Text::line( $name ) ), $taken, true ) ) {
				$this->rooms->save( null, compact( 'name' ) );
			}
		}
		if ( isset( $input['registration'] ) ) {
			$this->registration->set( $input['registration'] );
		}
		if ( $input['menu_link'] ) {
			$this->menu->add_link();
		}
	}

	/**
	 * Refuses before anything has changed.
	 *
	 * @param ApplySetupInput $input
	 */
	private function check( array $input ): void {
		list( 'registration' => $registration, 'menu' => $menu ) = $this->state();

		foreach ( $input['rooms'] as $name ) {
			if ( Text::is_blank( Text::line( $name ) ) ) {
				throw Failure::invalid( 'rooms', __( 'Give each room a name.', 'oforum' ) );
			}
		}
		if ( $registration['obstacle'] && ( $input['registration'] ?? $registration['is_open'] ) !== $registration['is_open'] ) {
			throw Failure::invalid( 'registration', $registration['obstacle'] );
		}
		if ( $input['menu_link'] && $menu['obstacle'] ) {
			throw Failure::invalid( 'menu_link', $menu['obstacle'] );
		}
	}

	/** @return list<string> */
	private function room_names(): array {
		return array_column( $this->store->all(), 'name' );
	}
}
