<?php

declare( strict_types=1 );

namespace OForum\Subscriptions;

use OForum\Access\Viewer;
use OForum\Runtime\Rest\Reply;
use OForum\Storage\Posts;

/**
 * @internal
 * @phpstan-import-type ListSubscriptionsInput from \OForum\Runtime\Shapes
 * @phpstan-import-type PreferencesShape from \OForum\Runtime\Shapes
 * @phpstan-import-type SavePreferencesInput from \OForum\Runtime\Shapes
 * @phpstan-import-type SubscribeInput from \OForum\Runtime\Shapes
 * @phpstan-import-type SubscriptionShape from \OForum\Runtime\Shapes
 * @phpstan-import-type UnsubscribeInput from \OForum\Runtime\Shapes
 */
final class SubscriptionRoutes {
	public function __construct( private Subscriptions $subscriptions, private SubscriptionStore $store ) {}

	/**
	 * @param ListSubscriptionsInput $input
	 * @return Reply<list<SubscriptionShape>>
	 */
	public function index( array $input ): Reply {
		list( $rows, $total ) = $this->store->page( Viewer::current(), $input['object_id'] ?? 0, $input['page'], $input['per_page'] );
		Posts::many( array_map( 'intval', array_column( $rows, 'object_id' ) ), false );

		return Reply::page( array_map( array( self::class, 'view' ), $rows ), $total, $input['per_page'] );
	}

	/**
	 * @param SubscribeInput $input
	 * @return SubscriptionShape
	 */
	public function save( array $input ): array {
		$this->subscriptions->subscribe( $input, Viewer::current() );

		return self::view( $input );
	}

	/** @param UnsubscribeInput $input */
	public function delete( array $input ): void {
		$this->store->delete( get_current_user_id(), $input['sub_type'], $input['object_id'] );
	}

	/** @return PreferencesShape */
	public function preferences(): array {
		return Preferences::of( get_current_user_id() );
	}

	/**
	 * @param SavePreferencesInput $input
	 * @return PreferencesShape
	 */
	public function save_preferences( array $input ): array {
		Preferences::save( get_current_user_id(), $input );

		return $this->preferences();
	}

	/**
	 * @param array<string, mixed> $row
	 * @return SubscriptionShape
	 */
	private static function view( array $row ): array {
		$id = (int) $row['object_id'];

		return array(
			'sub_type'  => $row['sub_type'],
			'object_id' => $id,
			'frequency' => $row['frequency'],
			'title'     => Posts::title( $id ),
			'url'       => (string) get_permalink( $id ),
		);
	}
}
