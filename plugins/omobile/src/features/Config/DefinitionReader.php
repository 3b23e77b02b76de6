<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Tables\AnnouncementsTable;
use OMobile\Tables\AppVersionsTable;
use OMobile\Tables\RemoteConfigTable;
use OMobile\Tables\SegmentsTable;

/**
 * Reads all that a device's config is made from.
 *
 * @internal
 * @phpstan-import-type AnnouncementShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ConfigValueShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type FlagShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type SegmentRulesShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type VersionRuleShape from \OMobile\Runtime\Shapes
 * @phpstan-type Definitions array{
 *     flags: list<FlagShape>,
 *     remote_config: list<ConfigValueShape>,
 *     announcements: list<AnnouncementShape>,
 *     version_rules: list<VersionRuleShape>,
 *     segments: array<int, SegmentRulesShape>
 * }
 */
final class DefinitionReader {
	public function __construct(
		private Flags $flags,
		private RemoteConfigTable $remote_config,
		private AnnouncementsTable $announcements,
		private AppVersionsTable $version_rules,
		private SegmentsTable $segments,
	) {}

	/** @return Definitions */
	public function read(): array {
		$flags         = $this->flags->all();
		$announcements = $this->announcements->all();
		$targeted      = array_filter( array_column( array( ...$flags, ...$announcements ), 'segment_id' ) );
		$segments      = $targeted ? array_column( $this->segments->all(), 'rules', 'id' ) : array();

		return array(
			'flags'         => $flags,
			'remote_config' => $this->remote_config->all(),
			'announcements' => $announcements,
			'version_rules' => $this->version_rules->all(),
			'segments'      => array_intersect_key( $segments, array_flip( $targeted ) ),
		);
	}
}
