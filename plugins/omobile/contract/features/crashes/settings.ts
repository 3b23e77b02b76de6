import { setting, z } from '#contract';
import { dailyAmount } from '../../core/daily-limits';

export const crashReportDays = setting( {
	name: 'omobile_crash_report_days',
	group: 'Retention',
	label: 'Days to keep crash reports',
	help: 'Each crash keeps its first trace and its daily counts after its reports are deleted.',
	schema: z.int().min( 1 ).max( 3650 ),
	default: 90,
} );

export const crashGroupDays = setting( {
	name: 'omobile_crash_group_days',
	group: 'Retention',
	label: 'Days to keep a crash that no longer happens',
	help: '0 keeps every crash. Otherwise its group is deleted, with its reports and counts, this long after it last happened.',
	schema: z.int().min( 0 ).max( 3650 ),
	default: 0,
} );

export const dailyCrashGroups = setting( {
	name: 'omobile_daily_crash_groups',
	group: 'Daily limits',
	label: 'New crash groups a day',
	help: 'Further kinds of crash are counted together in the group “Other”.',
	schema: dailyAmount(),
	default: 500,
} );
