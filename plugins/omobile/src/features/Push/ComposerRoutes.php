<?php

declare( strict_types=1 );

namespace OMobile\Push;

use OMobile\Push\Dispatch\TestSend;
use OMobile\Push\Queue\Audiences;
use OMobile\Push\Queue\Draft;
use OMobile\Push\Queue\RecipientStore;

/**
 * @internal
 * @phpstan-import-type FindPushRecipientsInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type FindPushRecipientsOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type PushAudienceInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type PushContentInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SendTestPushInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SendTestPushOutput from \OMobile\Runtime\Shapes
 */
final class ComposerRoutes {
	public function __construct( private Audiences $audiences, private RecipientStore $recipients, private TestSend $test ) {}

	/**
	 * @param PushAudienceInput $input
	 * @return array{devices: int}
	 */
	public function audience( array $input ): array {
		return array( 'devices' => $this->recipients->count( $this->audiences->check( $input ) ) );
	}

	/**
	 * @param FindPushRecipientsInput $input
	 * @return FindPushRecipientsOutput
	 */
	public function recipients( array $input ): array {
		return $this->recipients->search( $input['search'], $input['signed_in'] );
	}

	/**
	 * @param PushContentInput $input
	 * @return array{size: int, limit: int}
	 */
	public function size( array $input ): array {
		return array(
			'size'  => Draft::size( Draft::compose( $input ) ),
			'limit' => Draft::MAX_BYTES,
		);
	}

	/**
	 * @param SendTestPushInput $input
	 * @return SendTestPushOutput
	 */
	public function test( array $input ): array {
		return $this->test->send( $input );
	}
}
