<?php

declare( strict_types=1 );

namespace OMobile\Push;

use OMobile\Push\Queue\Audiences;
use OMobile\Push\Queue\Draft;
use OMobile\Push\Queue\RecipientStore;

/**
 * @internal
 * @phpstan-import-type PushAudienceInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type PushContentInput from \OMobile\Runtime\Shapes
 */
final class ComposerRoutes {
	public function __construct( private Audiences $audiences, private RecipientStore $recipients, private Draft $draft ) {}

	/**
	 * @param PushAudienceInput $input
	 * @return array{devices: int}
	 */
	public function audience( array $input ): array {
		return array( 'devices' => $this->recipients->count( $this->audiences->check( $input ) ) );
	}

	/**
	 * @param PushContentInput $input
	 * @return array{size: int, limit: int}
	 */
	public function size( array $input ): array {
		return array(
			'size'  => $this->draft->size( Draft::compose( $input ) ),
			'limit' => Draft::MAX_BYTES,
		);
	}
}
