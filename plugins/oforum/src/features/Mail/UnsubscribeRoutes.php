<?php

declare( strict_types=1 );

namespace OForum\Mail;

/**
 * @internal
 * @phpstan-import-type LeaveMailingListInput from \OForum\Runtime\Shapes
 */
final class UnsubscribeRoutes {
	public function __construct( private MailingLists $lists ) {}

	/** @param LeaveMailingListInput $input */
	public function leave( array $input ): void {
		list( $user_id, $list ) = MailingLists::read( $input['token'] );

		if ( get_userdata( $user_id ) ) {
			$this->lists->leave( $user_id, $input['all'] ? 'all' : $list );
		}
	}
}
