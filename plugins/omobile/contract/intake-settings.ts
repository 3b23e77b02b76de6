import { setting, z } from '#contract';

const dailyLimit = () => z.int().min( 1 ).max( 1_000_000_000 );

export const dailyNames = setting( {
	name: 'omobile_daily_names',
	group: 'Daily limits',
	label: 'New event names a day',
	help: 'As many new screen names are allowed. Further ones count as “other”. A name that was counted before is not new.',
	schema: dailyLimit(),
	default: 500,
} );

export const dailyVersions = setting( {
	name: 'omobile_daily_versions',
	group: 'Daily limits',
	label: 'New app versions a day',
	help: 'Further ones count as “other” in reports. Version rules, segments and pushes still see the real version.',
	schema: dailyLimit(),
	default: 200,
} );

export const dailyCrashGroups = setting( {
	name: 'omobile_daily_crash_groups',
	group: 'Daily limits',
	label: 'New crash groups a day',
	help: 'Further kinds of crash are counted together in the group “Other”.',
	schema: dailyLimit(),
	default: 500,
} );

export const dailyDevices = setting( {
	name: 'omobile_daily_devices',
	group: 'Daily limits',
	label: 'New signed-out devices a day',
	help: 'Further ones can register once they sign in, or on the next day. Raise this before a large launch.',
	schema: dailyLimit(),
	default: 20_000,
} );

export const dailyRecords = setting( {
	name: 'omobile_daily_records',
	group: 'Daily limits',
	label: 'Records of each kind a day',
	help: 'Events, sessions, active devices, crash reports and API log entries. Past it, signed-out apps are asked to send theirs on the next day.',
	schema: dailyLimit(),
	default: 5_000_000,
} );

const daysOrForever = () => z.int().min( 0 ).max( 3650 );

export const crashGroupDays = setting( {
	name: 'omobile_crash_group_days',
	group: 'Retention',
	label: 'Days to keep a crash that no longer happens',
	help: '0 keeps every crash. Otherwise its group is deleted, with its reports and counts, this long after it last happened.',
	schema: daysOrForever(),
	default: 0,
} );

export const deviceDays = setting( {
	name: 'omobile_device_days',
	group: 'Retention',
	label: 'Days to keep a device that is no longer seen',
	help: '0 keeps every device. A deleted device gets no pushes until its app registers again.',
	schema: daysOrForever(),
	default: 0,
} );
